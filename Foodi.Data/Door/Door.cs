using Microsoft.Extensions.DependencyInjection;

namespace Foodi.Data.Door;

internal sealed class Door<TBook>(Lanes lanes, DoorMeter meter, IServiceScopeFactory scopes, TimeProvider clock)
    : IDoor<TBook>
    where TBook : notnull
{
    public Task<Result<TAnswer>> Write<TMade, TAnswer>(
        Errand errand,
        Func<TBook, Stamp, Task<Result<TMade>>> decide,
        Func<TMade, TAnswer> answer) =>
        Enter(errand, new Visit<TBook, TMade, TAnswer>(errand, canShare: false, decide, answer));

    public Task<Result<TAnswer>> WriteTogether<TMade, TAnswer>(
        Errand errand,
        Func<TBook, Stamp, Task<Result<TMade>>> decide,
        Func<TMade, TAnswer> answer) =>
        Enter(errand, new Visit<TBook, TMade, TAnswer>(errand, canShare: true, decide, answer));

    // On a thread of its own, because the work may be long and the caller a page that has to go on drawing.
    public Task<Result<TMade>> Rehearse<TMade>(Caller caller, Func<TBook, Stamp, Task<Result<TMade>>> decide) =>
        Task.Run(async () =>
        {
            await using var scope = scopes.CreateAsyncScope();
            await scope.ServiceProvider.GetRequiredService<OpenBooks>().Open(caller.OwnMerchantId);
            var by = new Stamp(caller.Name, clock.GetUtcNow());
            return await decide(scope.ServiceProvider.GetRequiredService<TBook>(), by);
        });

    private Task<Result<TAnswer>> Enter<TMade, TAnswer>(Errand errand, Visit<TBook, TMade, TAnswer> visit)
    {
        lanes.Join(visit);
        return meter.Watch(errand, visit.Answered);
    }
}

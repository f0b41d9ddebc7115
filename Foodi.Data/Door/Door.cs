using Microsoft.Extensions.DependencyInjection;

namespace Foodi.Data.Door;

internal sealed class Door<TBook>(WriteQueues queues, DoorMeter meter, IServiceScopeFactory scopes, TimeProvider clock)
    : IDoor<TBook>
    where TBook : notnull
{
    public Task<Result<TAnswer>> Write<TMade, TAnswer>(
        WriteRequest request,
        Func<TBook, Stamp, Task<Result<TMade>>> decide,
        Func<TMade, TAnswer> answer) =>
        Enter(request, new PendingWrite<TBook, TMade, TAnswer>(request, canShare: false, decide, answer));

    public Task<Result<TAnswer>> WriteTogether<TMade, TAnswer>(
        WriteRequest request,
        Func<TBook, Stamp, Task<Result<TMade>>> decide,
        Func<TMade, TAnswer> answer) =>
        Enter(request, new PendingWrite<TBook, TMade, TAnswer>(request, canShare: true, decide, answer));

    // On a thread of its own, because the work may be long and the caller a page that has to go on drawing.
    public Task<Result<TMade>> DryRun<TMade>(Caller caller, Func<TBook, Stamp, Task<Result<TMade>>> decide) =>
        Task.Run(async () =>
        {
            await using var scope = scopes.CreateAsyncScope();
            await scope.ServiceProvider.GetRequiredService<UnitOfWork>().Open(caller.OwnMerchantId);
            var by = new Stamp(caller.Name, clock.GetUtcNow());
            return await decide(scope.ServiceProvider.GetRequiredService<TBook>(), by);
        });

    private Task<Result<TAnswer>> Enter<TMade, TAnswer>(WriteRequest request, PendingWrite<TBook, TMade, TAnswer> write)
    {
        queues.Join(write);
        return meter.Watch(request, write.Answered);
    }
}

namespace Foodi.Data.Door;

internal sealed class Door<TBook>(Lanes lanes) : IDoor<TBook>
    where TBook : notnull
{
    public Task<Result<TAnswer>> Write<TMade, TAnswer>(
        Errand errand,
        Func<TBook, Stamp, Task<Result<TMade>>> decide,
        Func<TMade, TAnswer> answer) =>
        Enter(new Visit<TBook, TMade, TAnswer>(errand, canShare: false, decide, answer));

    public Task<Result<TAnswer>> WriteTogether<TMade, TAnswer>(
        Errand errand,
        Func<TBook, Stamp, Task<Result<TMade>>> decide,
        Func<TMade, TAnswer> answer) =>
        Enter(new Visit<TBook, TMade, TAnswer>(errand, canShare: true, decide, answer));

    private Task<Result<TAnswer>> Enter<TMade, TAnswer>(Visit<TBook, TMade, TAnswer> visit)
    {
        lanes.Join(visit);
        return visit.Answered;
    }
}

namespace Foodi.Domain.Door;

/// <summary>
/// The one way to write to a merchant's books: in a serializable transaction, one at a time per merchant, answered
/// only after the commit. A request that comes again under its key gets its first answer and changes nothing.
/// </summary>
/// <typeparam name="TBook">The port through which the work reads and writes, already scoped to the merchant.</typeparam>
internal interface IDoor<out TBook>
    where TBook : notnull
{
    /// <summary>Runs the work in a transaction of its own. A refusal undoes whatever it had changed.</summary>
    /// <param name="decide">Changes the books or refuses. It may run more than once, each time on fresh books.</param>
    /// <param name="answer">Describes what was made, once it has its ids. The answer is kept for replays.</param>
    Task<Result<TAnswer>> Write<TMade, TAnswer>(
        WriteRequest write,
        Func<TBook, Stamp, Task<Result<TMade>>> decide,
        Func<TMade, TAnswer> answer);

    /// <summary>
    /// Like <see cref="Write"/>, but shares a commit with the others that are waiting. The work must therefore refuse
    /// before it changes anything.
    /// </summary>
    Task<Result<TAnswer>> WriteTogether<TMade, TAnswer>(
        WriteRequest write,
        Func<TBook, Stamp, Task<Result<TMade>>> decide,
        Func<TMade, TAnswer> answer);

    /// <summary>Runs the work on books that are never saved, to see what it would do. It keeps nobody waiting.</summary>
    Task<Result<TMade>> DryRun<TMade>(Caller caller, Func<TBook, Stamp, Task<Result<TMade>>> decide);
}

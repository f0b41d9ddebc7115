using System.Globalization;

namespace Foodi.Domain.Imports.Reading;

// When a line was sold.
internal sealed partial class Table
{
    private readonly string? dateOrder;

    public static Question WhichDay { get; } =
        new(ImportOptions.SoldOn, "On which day were these sold?", [new("YYYY-MM-DD", "A day")]);

    public DateTimeOffset? Time(Line line, TimeZoneInfo zone)
    {
        if (TimeText(line) is not { } text || WrittenTime.Read(text) is not { } written)
        {
            var day = line.Text(Fields.PlacedAt) ?? options[ImportOptions.SoldOn] ?? "";
            if (WrittenTime.IsClock(day) && Fields.TimeOfDay.RankOf(layout.Columns[Fields.PlacedAt]) is not null)
            {
                Fault(line, Fields.PlacedAt, $"\"{day}\" is a time with no day.", WhichDay);
            }

            return WrittenTime.Read(day) is null
                ? Unreadable<DateTimeOffset>(line, Fields.PlacedAt, "is not a date, such as 2026-03-10 19:30")
                : Unreadable<DateTimeOffset>(line, Fields.TimeOfDay, "is not a time, such as 19:30");
        }

        var order = dateOrder ?? layout.Origin.DateOrder ?? (written.IsDotted ? ImportOptions.DayFirst : null);
        if (written.IsAmbiguous && order is null)
        {
            var (dayFirst, monthFirst) = (Day(written.DayFirst), Day(written.MonthFirst));
            Answer[] answers = [new(ImportOptions.DayFirst, dayFirst), new(ImportOptions.MonthFirst, monthFirst)];
            var question = new Question(ImportOptions.Dates, $"Which day is {text}?", answers);
            Fault(line, Fields.PlacedAt, $"\"{text}\" could be {dayFirst} or {monthFirst}.", question);
            return null;
        }

        var time =
            (order == ImportOptions.MonthFirst ? written.MonthFirst : null) ?? written.DayFirst ?? written.MonthFirst;
        if (!written.HasTimeOfDay)
        {
            Notes.Add("Sales with no time of day are put at noon.");
        }

        return WrittenTime.In(written.HasTimeOfDay ? time!.Value : time!.Value.Date.AddHours(12), zone);

        static string Day(DateTime? time) => time!.Value.ToString("d MMMM yyyy", CultureInfo.InvariantCulture);
    }

    private string? TimeText(Line line)
    {
        var (day, time) = (line.Text(Fields.PlacedAt), line.Text(Fields.TimeOfDay));
        if (options[ImportOptions.SoldOn] is { } given && (day is null || WrittenTime.IsClock(day)))
        {
            (day, time) = (given, time ?? day);
        }

        return day is not null && time is not null && !day.Contains(':')
            ? $"{WrittenTime.AsDay(day)} {WrittenTime.AsClock(time)}"
            : day;
    }

    // A date that starts with its year proves nothing, and is not worth reading twice.
    private string? OrderProvedBy(List<Line> lines) => TheOnly(
        from text in lines.Select(TimeText)
        where text is not (null or ['2', '0', >= '0' and <= '9', ..])
        select WrittenTime.Read(text)?.Order);
}

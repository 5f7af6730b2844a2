using Tracker.Background.Collecting;
using Tracker.Background.Wiring;
using Tracker.Metrics.Earnings;

namespace Tracker.Background.Earnings;

public static class EarningFeature
{
    public static IIntakeStep[] Start(Foundations worker)
    {
        worker.OnQuery(GetEarnings.Name, (history, request) =>
            new EarningQueries(history).Report(request.Account, request.OptionalText("currency")?.ToUpperInvariant())
        );
        return [new IncomeKind(), new PostIncomeKind()];
    }
}

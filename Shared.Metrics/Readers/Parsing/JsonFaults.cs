using Tracker.Metrics.Json;
using Tracker.Metrics.Observations;

namespace Tracker.Metrics.Readers.Parsing;

public static class JsonFaults
{
    public static Outcome ToOutcome(this JsonFault fault) =>
        fault switch
        {
            JsonFault.TooLarge => Outcome.TooLarge,
            JsonFault.TooDeep => Outcome.TooDeep,
            _ => Outcome.NotUnderstood,
        };
}

using Tracker.Background.Messaging;
using Tracker.Background.Wiring;
using Tracker.Metrics.Import;
using Tracker.Metrics.Observations;

namespace Tracker.Background.Import;

public static class ImportFeature
{
    public static void Start(Foundations worker) => worker.Router.Do(ImportFindings.Name, Access.Command, request =>
        {
            var findings = request.Checked<Findings>("findings", FindingsShape.Check);
            return worker.History.Write(history => new FileIntake(history).Take(findings));
        });
}

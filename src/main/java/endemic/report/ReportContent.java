package endemic.report;

import endemic.results.Results;
import endemic.settings.Settings;
import endemic.study.MethodsText;
import endemic.study.NetworkProfile;
import java.util.List;

/**
 * All that a report tells of one run.
 *
 * @param name the experiment's name, which heads the page
 * @param finished false while the run may still change its numbers
 * @param version the version of endemic
 * @param networks those that have been built so far
 * @param comparedRuns the names of the runs in a comparison, of which the settings are the first's
 */
public record ReportContent(
    String name,
    boolean finished,
    String version,
    Settings settings,
    MethodsText methods,
    String networkDescription,
    List<NetworkProfile> networks,
    Results results,
    List<String> comparedRuns) {}

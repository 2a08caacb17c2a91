package endemic.report;

import endemic.results.Results;
import endemic.settings.Settings;
import endemic.study.Methods;
import endemic.study.Survey;
import java.util.List;

/**
 * All that a report tells of one run.
 *
 * @param name the experiment's name, which heads the page
 * @param finished false while the run may still change its numbers
 * @param version the version of endemic
 * @param networks those that have been built so far
 */
public record Dossier(
    String name,
    boolean finished,
    String version,
    Settings settings,
    Methods methods,
    String networkDescription,
    List<Survey> networks,
    Results results) {}

package endemic.store;

import java.util.Map;

/**
 * What a run was asked to do.
 *
 * @param settings the resolved experiment, as HOCON
 * @param digests the SHA-256 of each input file, by its path in the settings
 */
public record Inputs(String settings, Map<String, String> digests) {}

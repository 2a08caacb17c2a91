package endemic.report;

import java.util.List;

/**
 * A figure as the page shows it.
 *
 * @param caption as HTML
 * @param json what the script draws
 * @param svg in Base64; it is shown where scripts do not run
 * @param files the names of those files in {@code figures/} that were written
 */
record PageFigure(String name, String caption, String json, String svg, List<String> files) {}

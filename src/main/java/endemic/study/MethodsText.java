package endemic.study;

import java.util.List;

/**
 * What a paper's methods section would say of a study.
 *
 * @param title such as "Quasi-stationary SIS threshold"
 */
public record MethodsText(String title, String text, List<String> references) {}

package endemic.support;

/**
 * A warning about a network, which goes wherever a number from that network goes.
 *
 * @param brief a few words for the note of a threshold, such as "weights ignored"
 * @param text the file, the cause and the remedy
 */
public record Caveat(String brief, String text) {}

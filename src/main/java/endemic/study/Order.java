package endemic.study;

/** Asks for the first {@code records} records of a task, at least one. */
public record Order(Task task, int records) {}

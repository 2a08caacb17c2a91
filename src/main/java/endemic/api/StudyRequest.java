package endemic.api;

import endemic.run.Run;
import endemic.settings.Settings;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** What to run, and how. Immutable: each method returns a changed copy. */
public final class StudyRequest {
  private final Settings settings;
  private final int workers;
  private final Consumer<RunProgress> listener;

  private StudyRequest(Settings settings, int workers, Consumer<RunProgress> listener) {
    this.settings = settings;
    this.workers = workers;
    this.listener = listener;
  }

  private static StudyRequest of(Supplier<Settings> settings) {
    return new StudyRequest(
        EndemicException.translating(settings),
        Runtime.getRuntime().availableProcessors(),
        progress -> {});
  }

  /** A study, such as {@code sis-scan}, on a network, with the seed that generated that network. */
  public static StudyRequest of(String study, Network network) {
    return of(() -> network.settings().with("study", study));
  }

  /**
   * The experiment in a file, which may read the variables {@code SLURM_*} and {@code ENDEMIC_*}.
   */
  public static StudyRequest fromFile(Path experiment) {
    return fromFile(experiment, Set.of());
  }

  /**
   * The experiment in a file that may read these environment variables too, as by {@code --env}.
   */
  public static StudyRequest fromFile(Path experiment, Set<String> variables) {
    return of(() -> Settings.load(experiment, List.of(), variables));
  }

  /** Sets a key as {@code --set} does. The value is a number, a word, HOCON text or a list. */
  public StudyRequest with(String key, Object value) {
    return new StudyRequest(
        EndemicException.translating(() -> settings.override(List.of(key + "=" + value))),
        workers,
        listener);
  }

  /** Sets the number of threads, on which no result depends. The default is all cores. */
  public StudyRequest withWorkers(int count) {
    if (count < 1) {
      throw new IllegalArgumentException("the number of workers must be at least 1, not " + count);
    }
    return new StudyRequest(settings, count, listener);
  }

  /** Sets what hears of the progress, a few times a second, on a thread of the run's. */
  public StudyRequest onProgress(Consumer<RunProgress> progressListener) {
    return new StudyRequest(settings, workers, progressListener);
  }

  /** Checks the settings and starts in a result directory, or resumes the run that is there. */
  public StudyRun start(Path directory) {
    return new StudyRun(
        EndemicException.translating(() -> new Run(settings, directory, workers)), listener);
  }
}

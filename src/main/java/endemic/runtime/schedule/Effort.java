package endemic.runtime.schedule;

/**
 * What workers have done since this process started. Times are seconds, summed over the workers.
 *
 * @param workers how many there are now
 * @param work in the study's unit
 * @param working the time that this work took
 * @param busy the same with the building of networks and all else that workers do
 * @param present the same with the time that they were idle
 */
public record Effort(int workers, long work, double working, double busy, double present) {
  public static final Effort NONE = new Effort(0, 0, 0, 0, 0);

  public Effort plus(Effort other) {
    return new Effort(
        workers + other.workers,
        work + other.work,
        working + other.working,
        busy + other.busy,
        present + other.present);
  }

  /** After a worker's turn of so many seconds. */
  public Effort afterTurn(long done, double seconds) {
    return plus(new Effort(0, done, done > 0 ? seconds : 0, seconds, 0));
  }

  /** After the workers have been there for so many seconds more. */
  public Effort afterStay(double seconds) {
    return plus(new Effort(0, 0, 0, 0, workers * seconds));
  }

  public Effort withWorkers(int count) {
    return new Effort(count, work, working, busy, present);
  }

  /** The work per second of one worker that is working. */
  public double pace() {
    return working > 0 ? (double) work / working : 0;
  }

  /** The share of their time in which the workers were busy. */
  public double load() {
    return busy / present;
  }
}

package endemic.network;

/**
 * Names one network of an experiment. It stays the same when more sizes or realizations are added.
 *
 * @param size the value that makes a finite-size series: nodes, side or generation; 0 for a file
 * @param realization counted from 1
 */
public record NetworkId(int size, int realization) {
  /** The part of a random stream's name that stands for this network. */
  public String streamName() {
    return "network/" + size + "/" + realization;
  }
}

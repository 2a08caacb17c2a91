package endemic.sis;

import endemic.graph.Degrees;
import endemic.support.StateReader;
import endemic.support.StateWriter;
import java.util.Arrays;

/**
 * Who is infected, and the tickets in play.
 *
 * <p>One byte per node is the whole state: the number of its tickets that are missing from the
 * list. <b>A node is infected exactly when none is missing.</b> A recovery removes just the ticket
 * that fired. The node's other tickets are stale, and each goes when it next fires, unless a new
 * infection finds it still there and has less to add.
 */
final class InfectedSet {
  /** The number of a node's tickets that are not in the list. */
  final byte[] missing;

  /** The owners of the tickets in play, up to {@link #count}; any nodes beyond it. */
  int[] tickets = new int[256];

  int count;
  int infected;

  InfectedSet(Degrees degrees, TicketRates rates) {
    missing = new byte[degrees.nodes()];
    for (int run = 0; run < degrees.runs(); run++) {
      byte all = (byte) rates.tickets(degrees.degree(run));
      Arrays.fill(missing, degrees.firstNode(run), degrees.firstNode(run + 1), all);
    }
  }

  boolean isInfected(int node) {
    return missing[node] == 0;
  }

  /** Infects a node that is susceptible. */
  void infect(int node) {
    reserve(count + TicketRates.MAX_TICKETS);
    int added = missing[node];
    tickets[count] = node;
    for (int extra = 1; extra < added; extra++) {
      tickets[count + extra] = node;
    }
    count += added;
    missing[node] = 0;
    infected++;
  }

  /** Takes a ticket out of the list; its owner is susceptible afterwards. */
  void drop(int place) {
    int owner = tickets[place];
    infected += (missing[owner] - 1) >> 31;
    missing[owner]++;
    tickets[place] = tickets[--count];
  }

  /** Makes everybody susceptible, at a cost in proportion to the tickets. */
  void clear() {
    while (count > 0) {
      drop(count - 1);
    }
  }

  /** The infected nodes, in the order of their first tickets. */
  int[] infectedNodes() {
    int[] nodes = new int[infected];
    int found = 0;
    for (int place = 0; place < count; place++) {
      if (isInfected(tickets[place])) {
        nodes[found++] = tickets[place];
        missing[tickets[place]] = 1; // hides the node's further tickets until the loop below
      }
    }
    for (int node : nodes) {
      missing[node] = 0;
    }
    return nodes;
  }

  void reserve(int capacity) {
    if (capacity > tickets.length) {
      tickets = Arrays.copyOf(tickets, Math.addExact(capacity, capacity / 4));
    }
  }

  /** The list is the state: a node's missing tickets are those that it does not show. */
  void save(StateWriter out) {
    out.writeInts(tickets, count);
  }

  void restore(StateReader in) {
    clear();
    int[] saved = in.readInts();
    reserve(saved.length);
    for (int owner : saved) {
      tickets[count++] = owner;
      missing[owner]--;
      infected += isInfected(owner) ? 1 : 0;
    }
  }
}

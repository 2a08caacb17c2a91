package endemic.engine.sis;

import endemic.support.StateWriter;
import java.util.Arrays;

/**
 * The tickets in play, and for each node the number of its tickets that are missing from the list.
 *
 * <p><b>None of an infectious node's tickets is missing.</b> A recovery removes at most the ticket
 * that fired. The node's other tickets are stale, and each goes when it next fires, unless a new
 * infection finds it still there and has less to add.
 */
final class TicketList {
  /** The tickets that {@link #appendFew} writes. Only a large hub has more. */
  static final int APPENDED = 8;

  /** {@link Compartments} may use the two high bits; they are 0 when tickets are added. */
  final byte[] missing;

  /** The owners of the tickets in play, up to {@link #count}; any nodes beyond it. */
  int[] owners = new int[256];

  int count;

  TicketList(TicketRates rates) {
    missing = rates.ticketsOfNodes();
  }

  boolean hasAll(int node) {
    return missing[node] == 0;
  }

  /** Of an empty list: whether no node holds more than one ticket. */
  boolean missesOneOfEach() {
    int node = 0;
    while (node < missing.length && missing[node] == 1) {
      node++;
    }
    return node == missing.length;
  }

  /** Adds a node's missing tickets. */
  void complete(int node) {
    reserve(count + TicketRates.MAX_TICKETS);
    int added = missing[node];
    append(owners, count, node, added);
    count += added;
    missing[node] = 0;
  }

  static void append(int[] owners, int count, int node, int added) {
    appendFew(owners, count, node);
    for (int extra = APPENDED; extra < added; extra++) {
      owners[count + extra] = node;
    }
  }

  /** Writes more tickets than most nodes need, which is faster than to branch on their number. */
  static void appendFew(int[] owners, int count, int node) {
    owners[count + 7] = node;
    owners[count + 6] = node;
    owners[count + 5] = node;
    owners[count + 4] = node;
    owners[count + 3] = node;
    owners[count + 2] = node;
    owners[count + 1] = node;
    owners[count] = node;
  }

  /** Takes a ticket out of the list, and moves the last one to its place. */
  void drop(int place) {
    missing[owners[place]]++;
    owners[place] = owners[--count];
  }

  void clear() {
    while (count > 0) {
      drop(count - 1);
    }
  }

  /** The {@code number} owners whose byte has a value, in the order of their first tickets. */
  int[] ownersIn(int state, int number) {
    int[] nodes = new int[number];
    int found = 0;
    for (int place = 0; place < count; place++) {
      if (missing[owners[place]] == state) {
        nodes[found++] = owners[place];
        missing[owners[place]]++; // hides the node's further tickets until the loop below
      }
    }
    for (int node : nodes) {
      missing[node]--;
    }
    return nodes;
  }

  void reserve(int capacity) {
    if (capacity > owners.length) {
      owners = Arrays.copyOf(owners, Math.addExact(capacity, capacity / 4));
    }
  }

  /** The list is the state: a node's missing tickets are those that it does not show. */
  void save(StateWriter out) {
    out.writeInts(owners, count);
  }

  /** Fills an empty list, and returns the number of nodes that have all their tickets. */
  int restore(int[] saved) {
    reserve(saved.length);
    int complete = 0;
    for (int owner : saved) {
      owners[count++] = owner;
      missing[owner]--;
      complete += hasAll(owner) ? 1 : 0;
    }
    return complete;
  }
}

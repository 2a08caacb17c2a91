package endemic.input.check;

import endemic.graph.Graph;
import endemic.input.collect.EdgeCollector;
import endemic.input.collect.LabelIndex;
import endemic.input.options.EdgeColumns;
import endemic.input.options.NetworkFormat;
import endemic.input.options.Option;
import endemic.input.problem.Problem;
import endemic.input.table.Column;
import endemic.input.table.NodeColumns;
import endemic.input.table.Preamble;
import endemic.input.table.RowSample;
import endemic.input.table.TableKind;
import endemic.input.table.TableLayout;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Asks of an edge list whether the columns that were read tell all about its nodes. */
public record ColumnCheck(TableLayout layout, NodeColumns nodes, EdgeCollector network) {
  /** Two nodes, a weight and a time make four. */
  private static final int USUAL_WIDTH = 4;

  /** Below this many rows, two ranges differ by chance too often. */
  private static final int ENOUGH_ROWS = 30;

  private static final String AGENT =
      "(user|customer|person|actor|author|student|member|patient|reviewer|buyer|director|plant|host|drug|gene)s?(id|no|nr)?";
  private static final String VENUE =
      "(item|movie|film|product|book|paper|article|group|event|course|class|club|page|song|artist|venue|place|location"
          + "|room|ward|hospital|business|company|board|project|tag|pollinator|parasite|disease)s?(id|no|nr)?";

  public void run(Graph graph) {
    EdgeColumns ends = nodes.ends();
    if (nodes.haveTimesBeside()) {
      network.seeTimes();
    }
    if (nodes.areUnordered() && graph.isDirected()) {
      Problem problem = Problem.ofFile("its header does not say which way the edges run");
      nodes.readings().offer(problem, ends, "");
      nodes.readings().offer(problem, new EdgeColumns(List.of(ends.target(), ends.source())), "");
      throw problem.or("name the two columns source and target");
    }
    if (!network.options().settlesLayout()
        && !layout.preamble().isKonect()
        && layout.data().maxWidth() > 2) {
      unusedNodes(ends);
    }
    if (network.options().get(Option.TWO_MODE).isEmpty() && ends.perNode() == 1) {
      twoModes(layout.column(ends.source()), layout.column(ends.target()));
    }
  }

  private void unusedNodes(EdgeColumns ends) {
    RowSample data = layout.data();
    Set<String> labels = data.values(ends.source(), ends.target());
    Optional<Column> further = nodes.others().filter(c -> holdsLabels(c, labels)).findFirst();
    boolean wide =
        layout.names().isEmpty()
            && ends.equals(EdgeColumns.FIRST_TWO)
            && data.maxWidth() - network.options().contactValues().size() > USUAL_WIDTH;
    if (further.isEmpty() && !wide) {
      return;
    }
    Problem problem =
        wide
            ? Problem.ofFile(
                "has no header and rows of up to %d cells, of which only the first two are used",
                data.maxWidth())
            : Problem.ofFile(
                "has the labels of nodes in column %d too, which is not used",
                further.get().index() + 1);
    TableKind.offerAdjacencyList(problem, data);
    if (data.size() <= 3) {
      problem.offer(Option.FORMAT, NetworkFormat.EDGE_ROWS, "if each column is an edge");
    } else {
      nodes.readings().offer(problem, ends, " and no other cell is a node");
    }
    problem.or("write one edge in each row, with quotes around labels that hold spaces");
    boolean sure = wide && data.maxWidth() > Math.max(2 * USUAL_WIDTH, data.size());
    network.remarks().doubt(sure, "columns of nodes may be unused", problem);
  }

  /**
   * Small weights look like numbered nodes, so numbers are suspect only as in id, friend1, friend2.
   */
  private boolean holdsLabels(Column column, Set<String> labels) {
    long known = column.values().stream().filter(labels::contains).count();
    return 2 * known >= Math.max(column.values().size(), Math.max(4, labels.size() / 2))
        && (!column.isNumeric()
            || layout
                .column(nodes.ends().target())
                .isNamed("(friend|contact|partner|neighbou?r|alter)\\d"));
  }

  /** Looks for a list of users and items, or the like, whose two kinds of node share their ids. */
  private void twoModes(Column source, Column target) {
    boolean named =
        (source.isNamed(AGENT) && target.isNamed(VENUE))
            || (source.isNamed(VENUE) && target.isNamed(AGENT));
    if ((named ? source.overlap(target) > 0 : rangesDiffer(source, target)) && source.isNumeric()) {
      Problem problem =
          Problem.ofFile(
                  "has the same ids in %s and in %s, which may count two kinds of node",
                  source, target)
              .either(
                  Option.TWO_MODE,
                  "if the two ends are nodes of different kinds",
                  "if equal ids are one node")
              .or("give the two kinds different labels");
      network.remarks().doubt(named, "two kinds of node may be merged", problem);
    }
  }

  /** Two counters of their own run to different ends, pass each other, and at times agree. */
  private boolean rangesDiffer(Column source, Column target) {
    int rows = layout.data().size();
    int[] orders = new int[3];
    for (int i = 0; i < rows; i++) {
      long first = LabelIndex.plainNumber(source.cells().get(i));
      orders[1 + Long.signum(first - LabelIndex.plainNumber(target.cells().get(i)))]++;
    }
    double a = (double) source.range().getMax();
    double b = (double) target.range().getMax();
    return layout.preamble().origin() == Preamble.Origin.UNKNOWN
        && rows >= ENOUGH_ROWS
        && orders[1] > 0
        && 50 * Math.min(orders[0], orders[2]) >= rows
        && Math.max(a, b) > 1.4 * Math.min(a, b);
  }
}

package endemic.engine.sir;

import endemic.graph.Graph;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;

/**
 * Finds the components of the nodes that stay susceptible at every λ of a trial.
 *
 * <p>After a small outbreak this must not cost O(N). Call the removed nodes and their descendants
 * in a spanning forest the shadow. What lies outside the shadow in one tree is still connected
 * through the root, and its size is known, so only the shadow has to be looked at. For a node
 * chosen at random the shadow's mean size is the forest's mean depth, which is of the order of log
 * N on a random network and of the side on a lattice, so O(N) only on a chain or a ring.
 */
final class SusceptibleComponents {
  /** An outbreak counts as small if the graph has so many times its nodes. */
  private static final int SMALL_OUTBREAK = 64;

  private final Graph graph;
  private final SpanningForest forest;
  private final RemovalOrder removal;
  private final GrowingComponents clusters;

  /** The removed nodes, then the survivors below them. */
  private final IntArrayList shadow = new IntArrayList();

  private final boolean[] inShadow;
  private final int[] shadowOfTree;
  private final IntArrayList touchedTrees = new IntArrayList();

  SusceptibleComponents(
      Graph graph, SpanningForest forest, RemovalOrder removal, GrowingComponents clusters) {
    this.graph = graph;
    this.forest = forest;
    this.removal = removal;
    this.clusters = clusters;
    inShadow = new boolean[graph.nodes()];
    shadowOfTree = new int[forest.trees()];
  }

  /**
   * Resets the clusters to the survivors. Each survivor beside a removed node can then be joined.
   */
  void gather() {
    if (removal.removed() > graph.nodes() / SMALL_OUTBREAK) {
      gatherAll();
    } else {
      castShadow();
      addTrunks();
      gatherShadow();
      liftShadow();
    }
  }

  private boolean survives(int node) {
    return removal.level(node) == removal.levels();
  }

  private void gatherAll() {
    clusters.reset(0, 0);
    for (int node = 0; node < graph.nodes() - graph.immune(); node++) {
      if (survives(node)) {
        clusters.add(node, 1);
        joinSurvivorsBelow(node, node);
      }
    }
  }

  private void joinSurvivorsBelow(int node, int bound) {
    int[] neighbours = graph.neighbours();
    int end = graph.offsets()[node + 1];
    for (int slot = graph.offsets()[node]; slot < end && neighbours[slot] < bound; slot++) {
      if (survives(neighbours[slot])) {
        clusters.join(node, neighbours[slot]);
      }
    }
  }

  private void castShadow() {
    for (int i = 0; i < removal.removed(); i++) {
      shade(removal.order()[i]);
    }
    for (int i = 0; i < shadow.size(); i++) {
      int node = shadow.getInt(i);
      for (int position = 0; position < graph.degree(node); position++) {
        int neighbour = graph.neighbour(node, position);
        if (forest.parent(neighbour) == node && !inShadow[neighbour]) {
          shade(neighbour);
        }
      }
    }
  }

  private void shade(int node) {
    inShadow[node] = true;
    shadow.add(node);
    int tree = forest.treeOf(node);
    if (shadowOfTree[tree]++ == 0) {
      touchedTrees.add(tree);
    }
  }

  /**
   * Sets the untouched trees aside, and adds each other tree's trunk: its part outside the shadow.
   */
  private void addTrunks() {
    long squares = forest.squares();
    for (int i = 0; i < touchedTrees.size(); i++) {
      long size = forest.size(touchedTrees.getInt(i));
      squares -= size * size;
    }
    clusters.reset(forest.largest(tree -> shadowOfTree[tree] == 0), squares);
    for (int i = 0; i < touchedTrees.size(); i++) {
      int tree = touchedTrees.getInt(i);
      if (!inShadow[forest.root(tree)]) {
        clusters.add(forest.root(tree), forest.size(tree) - shadowOfTree[tree]);
      }
    }
  }

  private void gatherShadow() {
    shadow.forEach(this::addTrunkNeighbours);
    IntList shadedSurvivors = shadow.subList(removal.removed(), shadow.size());
    shadedSurvivors.forEach(node -> clusters.add(node, 1));
    shadedSurvivors.forEach(node -> joinSurvivorsBelow(node, graph.nodes()));
  }

  private void addTrunkNeighbours(int node) {
    int root = forest.root(forest.treeOf(node));
    for (int position = 0; position < graph.degree(node); position++) {
      int neighbour = graph.neighbour(node, position);
      if (!inShadow[neighbour] && neighbour != root) {
        clusters.addMember(neighbour, root);
      }
    }
  }

  private void liftShadow() {
    shadow.forEach(node -> inShadow[node] = false);
    touchedTrees.forEach(tree -> shadowOfTree[tree] = 0);
    shadow.clear();
    touchedTrees.clear();
  }
}

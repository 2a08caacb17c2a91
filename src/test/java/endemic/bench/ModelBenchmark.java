package endemic.bench;

import endemic.engine.sis.Boundary;
import endemic.engine.sis.RandomModels;
import endemic.engine.sis.SisProcess;
import endemic.engine.sis.SisSystem;
import endemic.engine.sis.StationaryProcess;
import endemic.graph.Graph;
import endemic.network.Networks;
import endemic.random.RandomStream;
import endemic.settings.Settings;
import java.io.File;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleSupplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * The flips per second of each model against plain SIS, on 10^6 nodes of which about 1% are
 * infected, in turns within one run: {@code ModelBenchmark ROUNDS [CASE…]}. A flip is an infection
 * or a recovery; the ends of latency and of immunity cost time and are not counted.
 */
public final class ModelBenchmark {
  private static final int FLIPS = 1_000_000;
  private static final int WARM_UP_ROUNDS = 3;
  private static final String SHAPE_2 = "infectious-period { type = weibull, shape = 2 }";

  private enum Case {
    PLAIN("", 0, 0.1078, 0.2042),
    WEIGHTED("", 4, 0.00897, 0.0192),
    SIRS("waning-rate = 0.2", 0, 0.211, 0.2565),
    WEIBULL(SHAPE_2, 0, 0.1069, 0.2038),
    SEIS("latency-rate = 1", 0, 0.1049, 0.2056),
    CONTACT("contact = per-node", 0, 1.449, 1.225),
    COMBINED("latency-rate = 1, waning-rate = 0.2, " + SHAPE_2, 4, 0.023, 0.039);

    final String model;
    final double decadesOfWeights;
    final double onPowerLaw;
    final double onRegular;

    Case(String model, double decadesOfWeights, double onPowerLaw, double onRegular) {
      this.model = model;
      this.decadesOfWeights = decadesOfWeights;
      this.onPowerLaw = onPowerLaw;
      this.onRegular = onRegular;
    }
  }

  /** One case on one network. Each call runs a round, and gives its flips per processor second. */
  public static final class Chain implements DoubleSupplier {
    private final StationaryProcess stationary;
    private final SisProcess process;
    private final int nodes;

    public Chain(String network, String name) {
      Case one = Case.valueOf(name);
      SpeedCase speedCase = SpeedCase.valueOf(network);
      RandomStream random = RandomStream.of(1, "models");
      Graph graph = Networks.of(Settings.parse(speedCase.settings(Path.of("")))).get(0).build();
      if (one.decadesOfWeights > 0) {
        graph = RandomModels.weighted(graph, one.decadesOfWeights, random);
      }
      nodes = graph.nodes();
      stationary =
          new StationaryProcess(
              SisSystem.of(RandomModels.model(one.model), graph),
              speedCase == SpeedCase.REGULAR ? one.onRegular : one.onPowerLaw,
              Boundary.REFLECTING,
              0,
              random);
      process = stationary.process();
      IntStream.range(0, nodes / 100).forEach(process::infect);
      IntStream.range(0, WARM_UP_ROUNDS).forEach(round -> getAsDouble());
    }

    @Override
    public double getAsDouble() {
      long before = process.flips();
      long began = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
      while (process.flips() < before + FLIPS) {
        stationary.run(1 << 14);
      }
      long lasted = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - began;
      return 1e9 * (double) (process.flips() - before) / (double) lasted;
    }

    @Override
    public String toString() {
      double[] sums = process.tally().take();
      return String.format(
          Locale.ROOT,
          "λ = %-7s ρ = %.4f  %.2f steps a flip",
          process.lambda(),
          sums[1] / sums[0] / nodes,
          (double) process.steps() / (double) process.flips());
    }
  }

  private ModelBenchmark() {}

  public static void main(String[] args) throws IOException, ReflectiveOperationException {
    int rounds = Integer.parseInt(args[0]);
    List<String> names =
        Arrays.stream(Case.values())
            .map(Case::name)
            .filter(
                name -> args.length == 1 || name.equals("PLAIN") || List.of(args).contains(name))
            .toList();
    for (SpeedCase network : List.of(SpeedCase.GAMMA_2_8, SpeedCase.REGULAR)) {
      List<DoubleSupplier> chains = new ArrayList<>();
      for (String name : names) {
        chains.add(loadedApart(network, name));
      }
      double[][] speeds = new double[chains.size()][rounds];
      for (int round = 0; round < rounds; round++) {
        for (int i = 0; i < chains.size(); i++) {
          speeds[i][round] = chains.get(i).getAsDouble();
        }
      }
      System.out.println(network);
      for (int i = 0; i < chains.size(); i++) {
        double[] own = speeds[i];
        System.out.printf(
            Locale.ROOT,
            "  %-9s %s  %5.1f million flips/s  %.2f of plain%n",
            names.get(i),
            chains.get(i),
            median(own) / 1e6,
            median(IntStream.range(0, rounds).mapToDouble(r -> own[r] / speeds[0][r]).toArray()));
      }
    }
  }

  /** With classes of its own, so that the compiler sees one model, as it does in a real run. */
  private static DoubleSupplier loadedApart(SpeedCase network, String name)
      throws IOException, ReflectiveOperationException {
    List<URL> path = new ArrayList<>();
    for (String entry :
        System.getProperty("java.class.path").split(Pattern.quote(File.pathSeparator), -1)) {
      path.add(Path.of(entry).toUri().toURL());
    }
    ClassLoader loader =
        new URLClassLoader(path.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
    return (DoubleSupplier)
        loader
            .loadClass(Chain.class.getName())
            .getConstructor(String.class, String.class)
            .newInstance(network.name(), name);
  }

  private static double median(double[] values) {
    return Arrays.stream(values).sorted().toArray()[values.length / 2];
  }
}

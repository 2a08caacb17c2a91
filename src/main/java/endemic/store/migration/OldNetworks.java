package endemic.store.migration;

import com.typesafe.config.ConfigUtil;
import endemic.graph.Graph;
import endemic.network.FileNetwork;
import endemic.network.NetworkPlan;
import endemic.network.NetworkSpec;
import endemic.network.Networks;
import endemic.settings.Settings;
import endemic.store.Checkpoint;
import endemic.store.Inputs;
import endemic.study.Ledger;
import endemic.study.NetworkProfile;
import endemic.study.TaskProgress;
import endemic.study.Workload;
import endemic.support.InputException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.math.NumberUtils;
import org.slf4j.LoggerFactory;

/**
 * What a checkpoint of format 1 or 2 lacks of its networks: the graph that its file was read as,
 * and in format 1 the whole profile and the spelling of the seeds.
 */
final class OldNetworks {
  private static final String SEEDS = "sir.seed-nodes";

  /** Earlier readers guessed otherwise. One of these may say what they took a file for. */
  private static final List<List<String>> READINGS =
      Stream.of("auto", "edge-list", "adjacency-list")
          .flatMap(
              format ->
                  Stream.of(
                          "header=auto",
                          "header=true",
                          "header=false",
                          "columns=[1,2]",
                          "missing=none")
                      .map(option -> List.of("network.format=" + format, "network." + option)))
          .toList();

  private final Checkpoint checkpoint;
  private final Ledger ledger;
  private final Function<String, Path> places;

  OldNetworks(Checkpoint checkpoint, Function<String, Path> places) {
    this.checkpoint = checkpoint;
    this.places = places;
    ledger = new Ledger(checkpoint.tasks());
  }

  Checkpoint completedFor(Workload workload) throws IOException {
    Set<String> stored = new HashSet<>();
    for (NetworkPlan plan : workload.networks()) {
      Optional<NetworkProfile> profile = ledger.profile(plan.id());
      Optional<FileNetwork> file = plan.spec().file();
      if (profile.isPresent() && file.isPresent() && stored.add(file.get().name())) {
        Path place = places.apply(file.get().name());
        readAsBefore(plan, workload.experimentOf(plan.id()).settings(), profile.get())
            .storeAt(place);
        file.get().storeAt(place);
      }
      if (profile.filter(OldCheckpoint::isOfFormat1).isPresent()) {
        NetworkProfile whole = NetworkProfile.of(plan.id(), plan.build());
        if (whole.fingerprint() == profile.get().fingerprint()) {
          ledger.put(
              NetworkProfile.task(plan.id()),
              new TaskProgress(List.of(whole.toRecord()), new byte[0], 0));
        }
      }
    }

    return new Checkpoint(checkpoint.inputs(), ledger.snapshot());
  }

  /** The file under the first settings that give the graph on which the work was done. */
  private static FileNetwork readAsBefore(
      NetworkPlan plan, Settings settings, NetworkProfile profile) {
    for (List<String> reading :
        Stream.concat(Stream.of(List.<String>of()), READINGS.stream()).toList()) {
      try {
        NetworkSpec spec =
            Networks.of(settings.override(reading).locatedBy(settings::located)).get(0).spec();
        if (new NetworkPlan(plan.id(), spec, plan.seed()).build().fingerprint()
            == profile.fingerprint()) {
          return spec.file().orElseThrow();
        }
      } catch (InputException refused) {
        LoggerFactory.getLogger(OldNetworks.class).debug("not read with {}", reading, refused);
      }
    }
    throw new InputException(
        "an earlier endemic misread %s, so this run's work is on another network than the file describes; `endemic report` still shows it, and for more work choose another --out"
            .formatted(plan.spec().description()));
  }

  /** Builds whose settings start with no comment stored the seed 007 as 7. The network may tell. */
  static Inputs withSpeltSeeds(Inputs inputs, Workload workload) {
    Settings before = Settings.parse(inputs.settings());
    if (inputs.settings().startsWith("#")
        || !before.isSet(SEEDS)
        || !before.is("network.type", "file")) {
      return inputs;
    }
    Graph graph = workload.networks().get(0).build();
    List<String> seeds = new ArrayList<>();
    for (String seed : before.texts(SEEDS)) {
      List<String> spellings =
          IntStream.range(0, before.bareNumbers(SEEDS).contains(seed) ? graph.nodes() : 0)
              .mapToObj(graph::label)
              .filter(label -> NumberUtils.toDouble(label, Double.NaN) == Double.parseDouble(seed))
              .toList();
      if (spellings.size() > 1) {
        throw new InputException(
            "this run was written by an earlier endemic, which stored %s as numbers and lost their spelling. Its %s may be any of the network's labels %s, so it cannot go on as the same experiment; `endemic report` still works, and for more work run the experiment file with another --out"
                .formatted(SEEDS, seed, spellings));
      }
      seeds.add(ConfigUtil.quoteString(spellings.isEmpty() ? seed : spellings.get(0)));
    }
    return new Inputs(before.override(List.of(SEEDS + "=" + seeds)).render(), inputs.digests());
  }
}

package endemic.run;

import endemic.network.FileNetwork;
import endemic.settings.InputFiles;
import endemic.settings.Settings;
import endemic.store.ResultDirectory;
import endemic.study.Workload;
import endemic.support.AtomicFile;
import endemic.support.Digests;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The copies of the input files, which let a result directory be resumed by itself, anywhere. */
final class InputCopies {
  private final Settings settings;
  private final ResultDirectory directory;

  InputCopies(Settings given, ResultDirectory directory) {
    settings = InputFiles.anchored(given);
    this.directory = directory;
  }

  /**
   * Settings that read each file from its copy, where there is one and the file itself is gone. A
   * network is its stored graph, once there is one.
   */
  Settings preferringOriginals() {
    return settings.locatedBy(
        file -> existingCopy(file).filter(unused -> !Files.exists(Path.of(file))));
  }

  Settings preferringCopies() {
    return settings.locatedBy(this::existingCopy);
  }

  /** A report is passed around, so it names the directory's own copies and no local path. */
  Settings withoutLocalPaths() {
    return InputFiles.renamed(
        settings, file -> directory.root().relativize(copyOf(file)).toString().replace('\\', '/'));
  }

  private Optional<Path> existingCopy(String file) {
    Matcher graph = FileNetwork.NAME.matcher(file);
    // A run that has the copy of a file has a place for its graph, even before that is stored.
    Path copy = copyOf(graph.matches() ? graph.group(1) : file);
    return Optional.of(copyOf(file).toAbsolutePath()).filter(unused -> Files.exists(copy));
  }

  /** The place of a file's copy, or of a stored graph beside it. */
  Path copyOf(String file) {
    Matcher graph = FileNetwork.NAME.matcher(file);
    if (graph.matches()) {
      return copyOf(graph.group(1)).resolveSibling(graph.group(2));
    }
    return directory.copyOf(file, settings);
  }

  /** The digests of files as they are read now. */
  FileDigests digests(List<String> files) throws IOException {
    Map<String, String> digests = new TreeMap<>();
    for (String file : files) {
      digests.put(file, Digests.ofFile(Files.exists(Path.of(file)) ? Path.of(file) : copyOf(file)));
    }
    return new FileDigests(digests);
  }

  /** Makes the copies that are missing or damaged. */
  void keep(FileDigests files) throws IOException {
    for (Map.Entry<String, String> file : files.byPath().entrySet()) {
      Path copy = copyOf(file.getKey());
      if (!Files.exists(copy) || !Digests.ofFile(copy).equals(file.getValue())) {
        Files.createDirectories(Objects.requireNonNull(copy.getParent()));
        AtomicFile.write(copy, out -> Files.copy(Path.of(file.getKey()), out));
      }
    }
  }

  /** Stores the graph of each network file, unless it is there. */
  void keepGraphs(Workload workload) throws IOException {
    for (FileNetwork network : networks(workload).toList()) {
      network.storeAt(copyOf(network.name()));
    }
  }

  /** Removes the graphs of a start that has done no work, whose files may have changed since. */
  void discardGraphs(Workload workload) throws IOException {
    for (FileNetwork network : networks(workload).toList()) {
      Files.deleteIfExists(copyOf(network.name()));
    }
  }

  /** What another machine needs, by its name in the settings: a graph stands for its file. */
  Map<String, Path> forWorkers(Workload workload) {
    Set<String> names = new HashSet<>(workload.settings().filesRead());
    networks(workload).map(FileNetwork::name).forEach(names::add);
    workload
        .experiments()
        .forEach(
            point ->
                InputFiles.named(point.settings(), InputFiles.NETWORK).ifPresent(names::remove));
    return names.stream().collect(Collectors.toMap(name -> name, this::copyOf));
  }

  private static Stream<FileNetwork> networks(Workload workload) {
    return workload.networks().stream().flatMap(plan -> plan.spec().file().stream()).distinct();
  }

  /** Removes the copies of swept files that have been copied again from a new place. */
  void discard(Collection<String> moved) throws IOException {
    for (String file : moved) {
      Path folder = Objects.requireNonNull(copyOf(file).getParent());
      if (Files.deleteIfExists(copyOf(file)) && !folder.equals(directory.networkFolder())) {
        for (File graph :
            Objects.requireNonNull(
                folder.toFile().listFiles((in, name) -> name.startsWith("graph-")))) {
          Files.delete(graph.toPath());
        }
        folder.toFile().delete(); // only if it is empty
      }
    }
  }
}

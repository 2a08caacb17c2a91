package endemic.cli;

import picocli.CommandLine.Command;

/** Groups the commands that look at a network and simulate nothing. */
@Command(
    name = "network",
    description = "Describes or exports a network.",
    subcommands = {NetworkInfoCommand.class, NetworkExportCommand.class})
final class NetworkCommand {}

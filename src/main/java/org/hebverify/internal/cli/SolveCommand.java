package org.hebverify.internal.cli;

import org.hebverify.internal.base.Fault;
import picocli.CommandLine.Command;

@Command(name = "solve")
final class SolveCommand extends Subcommand {
    @Override
    public Integer call() {
        throw new Fault("solve is not built yet");
    }
}

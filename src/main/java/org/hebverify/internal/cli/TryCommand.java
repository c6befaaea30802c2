package org.hebverify.internal.cli;

import org.hebverify.internal.base.Fault;
import picocli.CommandLine.Command;

@Command(name = "try")
final class TryCommand extends Subcommand {
    @Override
    public Integer call() {
        throw new Fault("try is not built yet");
    }
}

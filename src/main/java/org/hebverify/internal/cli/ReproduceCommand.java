package org.hebverify.internal.cli;

import org.hebverify.internal.base.Fault;
import picocli.CommandLine.Command;

@Command(name = "reproduce")
final class ReproduceCommand extends Subcommand {
    @Override
    public Integer call() {
        throw new Fault("reproduce is not built yet");
    }
}

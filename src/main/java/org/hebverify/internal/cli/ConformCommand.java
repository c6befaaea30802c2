package org.hebverify.internal.cli;

import org.hebverify.internal.base.Fault;
import picocli.CommandLine.Command;

@Command(name = "conform")
final class ConformCommand extends Subcommand {
    @Override
    public Integer call() {
        throw new Fault("conform is not built yet");
    }
}

package org.hebverify.internal.cli;

import org.hebverify.internal.base.Fault;
import picocli.CommandLine.Command;

@Command(name = "check")
final class CheckCommand extends Subcommand {
    @Override
    public Integer call() {
        throw new Fault("check is not built yet");
    }
}

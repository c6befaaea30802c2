package org.hebverify.internal.cli;

import org.hebverify.internal.base.Fault;
import picocli.CommandLine.Command;

@Command(name = "verify")
final class VerifyCommand extends Subcommand {
    @Override
    public Integer call() {
        throw new Fault("verify is not built yet");
    }
}

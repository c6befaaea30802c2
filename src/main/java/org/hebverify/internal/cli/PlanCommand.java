package org.hebverify.internal.cli;

import org.hebverify.internal.base.Fault;
import picocli.CommandLine.Command;

@Command(name = "plan")
final class PlanCommand extends Subcommand {
    @Override
    public Integer call() {
        throw new Fault("plan is not built yet");
    }
}

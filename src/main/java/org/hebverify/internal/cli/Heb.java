package org.hebverify.internal.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hebverify.internal.base.BadInput;
import org.hebverify.internal.base.Fault;
import org.hebverify.internal.base.Version;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** The entry point: finds the command, and turns errors into one message and an exit code. */
@Command(
        name = "heb",
        mixinStandardHelpOptions = true,
        version = "heb-verify " + Version.NUMBER,
        description = "Checks Johnstone and Moulin's theorems on subgradient methods under Holderian growth.",
        synopsisSubcommandLabel = "COMMAND",
        footer = "%n'heb COMMAND --help' describes a command.",
        exitCodeListHeading = "%nExit codes:%n",
        exitCodeList = {
            "0:everything came out as expected",
            "1:a verdict against",
            "2:bad input, or output that cannot be written",
            "3:undecided: not applicable, not tested or out of budget",
            "4:a fault of ours"
        })
public final class Heb {
    private Heb() {}

    public static void main(String[] args) {
        System.exit(run(writer(FileDescriptor.out), writer(FileDescriptor.err), args));
    }

    /** Runs one command line and returns its exit code. */
    public static int run(PrintWriter out, PrintWriter err, String... args) {
        int exit = execute(out, err, args);
        // A PrintWriter keeps its errors to itself. This also flushes it.
        if (out.checkError()) {
            err.println("heb: cannot write to standard output, so the result is lost or cut short");
            exit = exit == Exit.FAULT ? exit : Exit.BAD_INPUT;
        }
        err.flush();
        return exit;
    }

    /** Nothing may escape: Java and picocli would both exit with 1, which is a verdict. */
    private static int execute(PrintWriter out, PrintWriter err, String... args) {
        try {
            return commandLine(args)
                    .setOut(out)
                    .setErr(err)
                    .setExpandAtFiles(false)
                    .setParameterExceptionHandler((e, given) -> misuse(e, err))
                    .setExecutionExceptionHandler((e, command, parsed) -> failure(e, err))
                    .setExitCodeExceptionMapper(e -> Exit.FAULT)
                    .execute(args);
        } catch (OutOfMemoryError e) {
            err.println("heb: out of memory; give Java more, as in HEB_JAVA_OPTS=-Xmx8g");
            return Exit.FAULT;
        } catch (RuntimeException | Error e) {
            return failure(e, err);
        }
    }

    private static CommandLine commandLine(String[] args) {
        Map<String, Class<?>> commands = new LinkedHashMap<>();
        commands.put("verify", VerifyCommand.class);
        commands.put("check", CheckCommand.class);
        commands.put("try", TryCommand.class);
        commands.put("worst", WorstCommand.class);
        commands.put("plan", PlanCommand.class);
        commands.put("sample", SampleCommand.class);
        commands.put("conform", ConformCommand.class);
        commands.put("solve", SolveCommand.class);
        commands.put("reproduce", ReproduceCommand.class);
        // Reading a command's annotations is slow in a cold JVM, so read only the one that is asked for.
        if (args.length > 0 && commands.containsKey(args[0])) {
            commands.keySet().removeIf(name -> !name.equals(args[0]));
        }
        CommandLine heb = new CommandLine(new Heb());
        commands.forEach(heb::addSubcommand);
        NumberFlags.register(heb);
        // What follows a solver's name is its own, also without "--" before it.
        Optional.ofNullable(heb.getSubcommands().get("conform"))
                .ifPresent(conform -> conform.setStopAtPositional(true));

        // Unless an option lacks its value, what follows it is that value, even if it begins like -h, as -hStar does.
        heb.getSubcommands()
                .values()
                .forEach(command -> command.setAllowOptionsAsOptionParameters(!lacksValue(command, args)));
        return heb;
    }

    /** Whether an option that takes a value is followed by the very name of an option. */
    private static boolean lacksValue(CommandLine command, String[] args) {
        Map<String, OptionSpec> options = command.getCommandSpec().optionsMap();
        return IntStream.range(1, args.length).anyMatch(i -> {
            OptionSpec before = options.get(args[i - 1]);
            return before != null && before.arity().max() > 0 && options.containsKey(args[i].split("=", 2)[0]);
        });
    }

    private static int misuse(ParameterException e, PrintWriter err) {
        err.println("heb: " + e.getMessage());
        UnmatchedArgumentException.printSuggestions(e, err);
        err.println("See '" + e.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
        return Exit.BAD_INPUT;
    }

    private static int failure(Throwable e, PrintWriter err) {
        if (e instanceof BadInput) {
            err.println("heb: " + e.getMessage());
            return Exit.BAD_INPUT;
        }
        err.println("heb: a fault of ours, not a verdict: " + e.getMessage());
        if (!(e instanceof Fault)) {
            e.printStackTrace(err);
        }
        return Exit.FAULT;
    }

    private static PrintWriter writer(FileDescriptor stream) {
        return new PrintWriter(new FileOutputStream(stream), true, StandardCharsets.UTF_8);
    }
}

package org.hebverify.internal.cli;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** A right solver for the task {@code decaying}, to be run as a process. */
final class Piped {
    private static final BufferedReader IN =
            new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));

    private Piped() {}

    public static void main(String[] args) throws IOException {
        for (String task = IN.readLine(); task != null; task = IN.readLine()) {
            double[] x = vector(task);
            for (int k = 1; k <= number(task, "steps"); k++) {
                double[] g = ask("subgradient", x);
                for (int i = 0; i < x.length; i++) {
                    x[i] -= number(task, "alpha") * g[i] / Math.pow(k, number(task, "p"));
                }
                x = ask("project", x);
            }
            System.out.println("{\"result\": " + Arrays.toString(x) + "}");
        }
    }

    private static double[] ask(String what, double[] x) throws IOException {
        System.out.println("{\"ask\": \"" + what + "\", \"x\": " + Arrays.toString(x) + "}");
        return vector(IN.readLine());
    }

    private static double[] vector(String line) {
        return Arrays.stream(
                        line.substring(line.indexOf('[') + 1, line.indexOf(']')).split(","))
                .mapToDouble(Double::parseDouble)
                .toArray();
    }

    private static double number(String line, String name) {
        String rest = line.substring(line.indexOf("\"" + name + "\":") + name.length() + 3);
        return Double.parseDouble(rest.replace('}', ',').split(",")[0]);
    }
}

package org.hebverify.internal.tool.reproduce;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hebverify.internal.base.BadInput;
import org.hebverify.internal.tool.data.Dataset;
import org.hebverify.internal.tool.data.Dialect;
import org.hebverify.internal.tool.data.Request;
import org.hebverify.problem.Lad;
import org.hebverify.problem.Svm;

/** The two real data sets, which are not ours to ship. Either may be missing. */
public record RealData(Optional<Instance> spaceGa, Optional<Instance> glass) {
    public static final RealData NONE = new RealData(Optional.empty(), Optional.empty());

    private static final String SOURCE = "https://www.csie.ntu.edu.tw/~cjlin/libsvmtools/datasets/";
    private static final Dialect DETECTED = new Dialect(null, null, null, 0, false, false);

    /** Reads whichever of the files the folder holds. */
    public static RealData read(Path folder) {
        if (!Files.isDirectory(folder)) {
            throw new BadInput(
                    "--data-dir " + folder + ": " + (Files.exists(folder) ? "not a" : "no such") + " folder");
        }
        if (!Files.isExecutable(folder)) {
            throw new BadInput("--data-dir " + folder + ": no permission to look in it");
        }
        return new RealData(
                find(folder, "space_ga_scale", "space_ga_scale.csv").map(RealData::readSpaceGa),
                find(folder, "glass.scale").map(RealData::readGlass));
    }

    /** For each missing file, which figure needs it and where to get it. */
    public List<String> missing() {
        List<String> notes = new ArrayList<>();
        if (spaceGa.isEmpty()) {
            notes.add(advice(4, "space_ga_scale (or space_ga_scale.csv, target first)", "regression"));
        }
        if (glass.isEmpty()) {
            notes.add(advice(6, "glass.scale", "multi-class"));
        }
        return notes;
    }

    private static String advice(int figure, String file, String section) {
        return "Figure " + figure + " is not drawn: it needs " + file + " in --data-dir. Get it from the " + section
                + " data sets at " + SOURCE;
    }

    private static Optional<Path> find(Path folder, String... names) {
        return Stream.of(names).map(folder::resolve).filter(Files::exists).findFirst();
    }

    private static Instance readSpaceGa(Path file) {
        String target = file.toString().endsWith(".csv") ? "1" : null;
        Request request = new Request(false, 5.0, target, false, 100, List.of(), List.of(), List.of(), false);
        Lad lad = (Lad) Dataset.read(file, request, DETECTED).objective();
        requireShape(file, lad.rows(), 100, 6);
        return Instance.of(lad, 5);
    }

    private static Instance readGlass(Path file) {
        Request request =
                new Request(true, 2.0, null, false, null, List.of("5", "6", "7"), List.of(), List.of(), false);
        Svm svm = (Svm) Dataset.read(file, request, DETECTED).objective();
        requireShape(file, svm.rows(), 214, 9);
        return Instance.of(svm, 2);
    }

    private static void requireShape(Path file, double[][] rows, int m, int n) {
        if (rows.length != m || rows[0].length != n) {
            throw new BadInput(file + ": the paper uses " + m + " rows of " + n + " features, but this gives "
                    + rows.length + " of " + rows[0].length);
        }
    }
}

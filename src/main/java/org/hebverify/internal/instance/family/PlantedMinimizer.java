package org.hebverify.internal.instance.family;

import static java.lang.Math.max;

import org.hebverify.claim.Knobs;
import org.hebverify.internal.base.Vectors;
import org.hebverify.problem.Box;
import org.hebverify.problem.ConvexSet;
import org.hebverify.problem.L1Ball;
import org.hebverify.problem.L2Ball;
import org.hebverify.problem.WholeSpace;

/**
 * A set, and the place in it where a minimiser is planted: inside, on a face or at a vertex.
 *
 * @param normal a unit normal of the set at the point; zero inside
 * @param length the scale of the set
 */
public record PlantedMinimizer(ConvexSet set, double[] point, double[] normal, double length) {
    private static final double[] DECADES = {1, 10, 0.1, 100, 0.01, 1000, 0.001};

    /** What a family needs of the point. */
    enum Place {
        ANYWHERE,
        ORIGIN,
        OFF_ORIGIN
    }

    private enum Contact {
        INSIDE,
        FACE,
        VERTEX
    }

    public static double decade(Knobs knobs) {
        return DECADES[knobs.choice(DECADES.length)];
    }

    /** The whole space is drawn only for θ = 1: with faster growth it has no G. */
    static PlantedMinimizer draw(int n, boolean sharp, Place place, Knobs knobs) {
        int kind = knobs.choice(sharp ? 7 : 6) / 2;
        double length = decade(knobs);
        Contact contact = Contact.values()[Math.max(0, knobs.choice(4) - 1)];
        double first = knobs.between(1, 0.002);
        double second = knobs.logBetween(1, 0.002);
        double offset = place == Place.OFF_ORIGIN ? knobs.between(1, 0.2) : max(0, knobs.between(-0.5, 1));
        double[] direction = Matrices.direction(n, knobs);
        if (place == Place.ORIGIN) {
            offset = 0;
            contact = kind == 0 ? contact : Contact.INSIDE;
        }
        double[] point = Matrices.round(Vectors.times(offset * length, direction), knobs);
        return switch (kind) {
            case 0 -> box(point, contact, first * length, second * length, length, knobs);
            case 1 -> l1Ball(direction, contact, offset, length, knobs);
            case 2 ->
                contact == Contact.INSIDE
                        ? new PlantedMinimizer(new L2Ball(length), Vectors.times(0.99, point), new double[n], length)
                        : new PlantedMinimizer(new L2Ball(length), Vectors.times(length, direction), direction, length);
            default -> new PlantedMinimizer(new WholeSpace(), point, new double[n], length);
        };
    }

    private static PlantedMinimizer box(
            double[] point, Contact contact, double below, double above, double length, Knobs knobs) {
        int n = point.length;
        double[] lower = new double[n];
        double[] upper = new double[n];
        double[] normal = new double[n];
        for (int j = 0; j < n; j++) {
            double stretch = j == 0 ? 1 : knobs.random().nextInt(2, 5) / 4.0;
            boolean touches = contact == Contact.VERTEX || (contact == Contact.FACE && j % 3 == 0);
            lower[j] = point[j] - below * stretch;
            upper[j] = touches ? point[j] : point[j] + above * stretch;
            normal[j] = touches ? stretch : 0;
        }
        Box box = new Box(Matrices.roundIfShrunk(lower, knobs), Matrices.roundIfShrunk(upper, knobs));
        return new PlantedMinimizer(box, point, Matrices.unit(normal), length);
    }

    private static PlantedMinimizer l1Ball(
            double[] direction, Contact contact, double offset, double length, Knobs knobs) {
        int n = direction.length;
        double[] point = new double[n];
        double[] normal = new double[n];
        for (int j = 0; j < n; j++) {
            boolean inSupport = j == 0 || contact == Contact.INSIDE || (contact == Contact.FACE && j % 3 != 2);
            point[j] = inSupport ? direction[j] : 0;
            normal[j] = contact == Contact.INSIDE
                    ? 0
                    : inSupport ? Math.signum(point[j]) : knobs.random().nextDouble(-0.7, 0.7);
        }
        Vectors.scale(point, (contact == Contact.INSIDE ? 0.99 * offset : 1) * length / Vectors.norm1(point));
        return new PlantedMinimizer(
                new L1Ball(length),
                contact == Contact.INSIDE ? Matrices.round(point, knobs) : point,
                Matrices.unit(normal),
                length);
    }
}

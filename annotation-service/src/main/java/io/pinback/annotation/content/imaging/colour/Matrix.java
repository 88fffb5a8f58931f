package io.pinback.annotation.content.imaging.colour;

/** A linear map from three colour channels to three others. */
record Matrix(Column first, Column second, Column third) {
    record Column(double x, double y, double z) {
        double dot(Column other) {
            return x * other.x + y * other.y + z * other.z;
        }

        Column cross(Column other) {
            return new Column(y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
        }

        Column times(double factor) {
            return new Column(x * factor, y * factor, z * factor);
        }

        double max() {
            return Math.max(x, Math.max(y, z));
        }
    }

    static Matrix diagonal(double x, double y, double z) {
        return new Matrix(new Column(x, 0, 0), new Column(0, y, 0), new Column(0, 0, z));
    }

    static Matrix ofRows(Column top, Column middle, Column bottom) {
        return new Matrix(
                new Column(top.x, middle.x, bottom.x),
                new Column(top.y, middle.y, bottom.y),
                new Column(top.z, middle.z, bottom.z));
    }

    Column times(Column by) {
        return new Column(
                first.x * by.x + second.x * by.y + third.x * by.z,
                first.y * by.x + second.y * by.y + third.y * by.z,
                first.z * by.x + second.z * by.y + third.z * by.z);
    }

    Matrix times(Matrix other) {
        return new Matrix(times(other.first), times(other.second), times(other.third));
    }

    /** Not finite if there is none. */
    Matrix inverse() {
        double scale = 1 / first.dot(second.cross(third));
        return ofRows(
                second.cross(third).times(scale),
                third.cross(first).times(scale),
                first.cross(second).times(scale));
    }
}

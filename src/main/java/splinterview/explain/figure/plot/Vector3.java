package splinterview.explain.figure.plot;

/** A point or a direction in a polyhedron's box, in lattice units from its corner. */
record Vector3(double x, double y, double z) {
    Vector3 plus(Vector3 other, double times) {
        return new Vector3(x + times * other.x, y + times * other.y, z + times * other.z);
    }

    Vector3 towards(Vector3 other, double fraction) {
        return plus(other.plus(this, -1), fraction);
    }

    Vector3 withZ(double height) {
        return new Vector3(x, y, height);
    }

    double dot(Vector3 other) {
        return x * other.x + y * other.y + z * other.z;
    }

    Vector3 cross(Vector3 other) {
        return new Vector3(y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
    }

    Vector3 unit() {
        double length = Math.sqrt(dot(this));
        return new Vector3(x / length, y / length, z / length);
    }
}

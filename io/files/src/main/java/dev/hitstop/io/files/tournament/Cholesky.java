package dev.hitstop.io.files.tournament;

/** Solves equations in a symmetric, positive definite matrix. */
final class Cholesky {
  private final double[][] lower;

  /** Overwrites the matrix with its factor. */
  Cholesky(double[][] matrix) {
    lower = matrix;
    for (int row = 0; row < lower.length; row++) {
      for (int column = 0; column <= row; column++) {
        double rest = lower[row][column] - dot(lower[row], lower[column], column);
        lower[row][column] = column == row ? Math.sqrt(rest) : rest / lower[column][column];
      }
    }
  }

  /** The vector that the matrix turns into this one. */
  double[] solve(double[] product) {
    var vector = new double[lower.length];
    for (int row = 0; row < lower.length; row++) {
      vector[row] = (product[row] - dot(lower[row], vector, row)) / lower[row][row];
    }
    for (int row = lower.length - 1; row >= 0; row--) {
      vector[row] /= lower[row][row];
      for (int column = 0; column < row; column++) {
        vector[column] -= lower[row][column] * vector[row];
      }
    }
    return vector;
  }

  private static double dot(double[] one, double[] other, int length) {
    double sum = 0;
    for (int i = 0; i < length; i++) {
      sum += one[i] * other[i];
    }
    return sum;
  }
}

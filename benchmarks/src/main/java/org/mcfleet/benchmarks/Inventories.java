package org.mcfleet.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.SplittableRandom;
import org.mcfleet.model.Imei;

/**
 * A seeded inventory of any size, in shuffled order, in which each row has a user, a name and four
 * groups. Writing one takes constant memory, and the same values always give the same bytes.
 *
 * @param groups how many groups the fleet has; at least four
 * @param night 0 for the first load; each later night changes another share of the rows
 * @param changedShare the share of rows, from 0 to 1, that differ from the night before
 */
public record Inventories(int rows, Shape shape, int groups, int night, double changedShare) {
  public static final String DOMAIN = "metro.example.org";

  private static final int GROUPS_A_ROW = 4;
  private static final int LISTS = 50;
  private static final int FIRST_TAC = 35_209_901;
  private static final int DEVICES_A_TAC = 250_000;

  /** Odd, so that multiplying by it loses no bit. */
  private static final long STRIDE = 2_654_435_761L;

  /** How much the rows have in common. */
  public enum Shape {
    /** Fifty distinct group lists in the whole fleet. */
    FIFTY_LISTS,
    /** Each row draws its own groups and priorities, from so many that hardly two are alike. */
    EVERY_ROW_DIFFERENT
  }

  public Inventories {
    if (rows < 1 || groups < GROUPS_A_ROW || night < 0 || changedShare < 0 || changedShare > 1) {
      throw new IllegalArgumentException("No such inventory");
    }
  }

  /** The first load of a fleet with 200 groups. */
  public static Inventories of(int rows, Shape shape) {
    return new Inventories(rows, shape, 200, 0, 0);
  }

  public Inventories withGroups(int count) {
    return new Inventories(rows, shape, count, night, changedShare);
  }

  /** The fleet after this many nights, on each of which a share of the rows changed a priority. */
  public Inventories onNight(int number, double share) {
    return new Inventories(rows, shape, groups, number, share);
  }

  /** The device of this number, from 0 to {@code rows - 1}. */
  public static Imei device(int number) {
    return new Imei(FIRST_TAC + number / DEVICES_A_TAC, number % DEVICES_A_TAC * 3 + 1);
  }

  /** Writes the inventory as plain UTF-8 CSV, and returns the file. */
  public Path write(Path file) throws IOException {
    try (Writer out = Files.newBufferedWriter(file, UTF_8)) {
      out.write("imei,user,name,groups\n");
      StringBuilder line = new StringBuilder();
      for (int row = 0; row < rows; row++) {
        int number = shuffled(row);
        line.setLength(0);
        line.append(device(number)).append(",unit").append(number).append(",Radio ").append(number);
        appendGroups(line.append(','), number, changes(row));
        out.append(line.append('\n'));
      }
    }
    return file;
  }

  /**
   * The number of a row's device. It walks the cycle of a mixing bijection on the next power of two
   * until it is back in range.
   */
  int shuffled(int row) {
    int bits = Math.max(2, Integer.SIZE - Integer.numberOfLeadingZeros(rows - 1));
    long mask = (1L << bits) - 1;
    long value = row;
    do {
      for (int round = 0; round < 3; round++) {
        value = (value * STRIDE + round + 1) & mask;
        value ^= value >>> (bits / 2);
      }
    } while (value >= rows);
    return (int) value;
  }

  /** How often this row has changed. Each night takes the rows that follow the last night's. */
  private int changes(int row) {
    long changed = Math.round(rows * changedShare) * night;
    return (int) (changed / rows) + (row < changed % rows ? 1 : 0);
  }

  private void appendGroups(StringBuilder line, int number, int changes) {
    SplittableRandom random =
        new SplittableRandom(shape == Shape.FIFTY_LISTS ? number % LISTS : number);
    // One group from each quarter of the fleet's, so that none comes twice.
    int quarter = groups / GROUPS_A_ROW;
    for (int i = 0; i < GROUPS_A_ROW; i++) {
      line.append(i == 0 ? "group" : "|group").append(i * quarter + random.nextInt(quarter));
      line.append('=').append((random.nextInt(8) + (i == 0 ? changes : 0)) % 8);
    }
  }
}

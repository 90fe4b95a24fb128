package org.mcfleet.benchmarks;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import org.mcfleet.testing.SampleSettings;

/**
 * An inventory's fleet as an organisation keeps it: its radios, who has which, its people and its
 * talkgroup plan. No two of the tables are in the same order.
 */
final class OrganisationTables {
  private static final int ONE_SUPERVISOR_IN = 20;
  private static final String ROLES =
      """
      roles:
        member: {member: {user-priority: 10}}
        supervisor: {member: {user-priority: 200}}
      """;

  private OrganisationTables() {}

  /** Writes the tables and their settings, and returns the arguments that provision them. */
  static List<Object> write(Inventories fleet, Path inventory, Function<String, Path> files)
      throws IOException {
    Path radios = files.apply("radios.csv");
    Path issued = files.apply("issued.csv");
    Path people = files.apply("people.csv");
    Path talkgroups = files.apply("talkgroups.csv");
    Path settings = Files.writeString(files.apply("roles.yaml"), SampleSettings.ALL_KINDS + ROLES);
    writeTalkgroups(writeRadios(inventory, radios), talkgroups);
    try (Writer ofIssues = Files.newBufferedWriter(issued);
        Writer ofPeople = Files.newBufferedWriter(people)) {
      ofIssues.write("Asset Tag,user\n");
      ofPeople.write("user,name,role\n");
      for (int row = 0; row < fleet.rows(); row++) {
        int holder = fleet.shuffled(fleet.rows() - 1 - row);
        ofIssues.write("AT-" + holder + ",unit" + holder + "\n");
        int person = fleet.shuffled(fleet.shuffled(row));
        String role = person % ONE_SUPERVISOR_IN == 0 ? "supervisor" : "member";
        ofPeople.write("unit" + person + ",Officer " + person + "," + role + "\n");
      }
    }
    return List.of(
        radios,
        "--join",
        issued,
        "--on",
        "Asset Tag",
        "--users",
        people,
        "--groups",
        talkgroups,
        "--settings",
        settings);
  }

  /** Puts a tag in place of each user, and returns the numbers of the groups that are in use. */
  private static BitSet writeRadios(Path inventory, Path radios) throws IOException {
    BitSet groups = new BitSet();
    try (BufferedReader in = Files.newBufferedReader(inventory);
        Writer out = Files.newBufferedWriter(radios)) {
      out.write(String.valueOf(in.readLine()).replace("user", "Asset Tag") + "\n");
      for (String line = in.readLine(); line != null; line = in.readLine()) {
        out.write(line.replace(",unit", ",AT-") + "\n");
        for (int at = line.indexOf("group"); at >= 0; at = line.indexOf("group", at + 1)) {
          groups.set(Integer.parseInt(line, at + "group".length(), line.indexOf('=', at), 10));
        }
      }
    }
    return groups;
  }

  private static void writeTalkgroups(BitSet groups, Path file) throws IOException {
    try (Writer out = Files.newBufferedWriter(file)) {
      out.write("group,name,on-network-group-priority\n");
      for (int group : groups.stream().toArray()) {
        out.write("group" + group + ",Talkgroup " + group + "," + group % 4 * 50 + "\n");
      }
    }
  }
}

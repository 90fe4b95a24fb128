package org.mcfleet.readers.inventory;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes a workbook of one sheet as a script does, with whatever a test wants it to store. */
final class Sheet {
  private final List<String> formats = new ArrayList<>(List.of("General"));
  private final StringBuilder rows = new StringBuilder();
  private String merges = "";
  private String calculation = "";

  /** Adds a row of texts, and of cells that are already XML. */
  Sheet row(String... cells) {
    rows.append(
        Stream.of(cells)
            .map(cell -> cell.startsWith("<c") ? cell : text(cell, "General"))
            .collect(joining("", "<row>", "</row>")));
    return this;
  }

  Sheet merge(String range) {
    merges += "<mergeCell ref='" + range + "'/>";
    return this;
  }

  Sheet awaitingCalculation() {
    calculation = "<calcPr fullCalcOnLoad='1'/>";
    return this;
  }

  String number(String stored, String format) {
    return "<c s='" + style(format) + "'><v>" + stored + "</v></c>";
  }

  String text(String stored, String format) {
    return "<c s='" + style(format) + "' t='inlineStr'><is><t>" + stored + "</t></is></c>";
  }

  static String formula(String saved) {
    return "<c><f>X</f><v>" + saved + "</v></c>";
  }

  /** Names and contents in turn. */
  String[] parts() {
    return new String[] {
      "[Content_Types].xml",
      "<Types/>",
      "_rels/.rels",
      "<Relationships><Relationship Id='w' Type='t/officeDocument' Target='xl/workbook.xml'/></Relationships>",
      "xl/workbook.xml",
      "<workbook xmlns:r='r'><sheets><sheet name='S' r:id='a'/></sheets>"
          + calculation
          + "</workbook>",
      "xl/_rels/workbook.xml.rels",
      "<Relationships><Relationship Id='a' Target='sheets/one.xml'/><Relationship Id='b' Type='t/styles' Target='styles.xml'/></Relationships>",
      "xl/styles.xml",
      "<styleSheet><numFmts>"
          + eachFormat("<numFmt numFmtId='%d' formatCode='%s'/>")
          + "</numFmts><cellXfs>"
          + eachFormat("<xf numFmtId='%d'/>")
          + "</cellXfs></styleSheet>",
      "xl/sheets/one.xml",
      "<worksheet><sheetData>"
          + rows
          + "</sheetData><mergeCells>"
          + merges
          + "</mergeCells></worksheet>"
    };
  }

  byte[] bytes() throws IOException {
    return InventoryFixture.zip(parts());
  }

  private int style(String format) {
    if (!formats.contains(format)) {
      formats.add(format);
    }
    return formats.indexOf(format);
  }

  private String eachFormat(String template) {
    return IntStream.range(0, formats.size())
        .mapToObj(i -> template.formatted(200 + i, formats.get(i).replace("<", "&lt;")))
        .collect(joining());
  }
}

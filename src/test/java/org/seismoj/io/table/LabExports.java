package org.seismoj.io.table;

import static org.seismoj.io.table.Tables.format;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** The known signal of {@link Tables} as lab programs export it. */
final class LabExports {
  static final String LABCHART_HEADER =
      """
      Interval=\t0.004 s
      ExcelDateTime=\t4.5356302083333336e+04\t3/5/2024 07:15:00.000000
      TimeFormat=\tStartOfBlock
      DateFormat=\t
      ChannelTitle=\tEKG\tSCG
      Range=\t2.000 mV\t2.000 V
      UnitName=\t*\tg
      TopValue=\t*\t2.000
      BottomValue=\t*\t-2.000
      """;
  static final String ACQ_HEADER =
      """
      rest.acq
      Recording on: 2024-03-05 07:15:00.000
      4 msec/sample
      2 channels
      ECG (.05 - 150 Hz)
      mV
      SCG, sternum
      g
      """;
  static final String LABVIEW_HEADER =
      """
      LabVIEW Measurement\t
      Writer_Version\t2
      Date\t2024/03/05
      Time\t07:14:58.5
      ***End_of_Header***\t
      """;
  static final String LABVIEW_SEGMENT =
      """
      \t
      Channels\t2\t\t
      Samples\t500\t500\t
      Date\t2024/03/05\t2024/03/05\t
      Time\t07:15:00.0000000000000001\t07:15:00.0000000000000001\t
      Y_Unit_Label\tmV\tg\t
      Delta_X\t0.004000\t0.004000\t
      ***End_of_Header***\t\t\t
      X_Value\tECG\tAcceleration Z\tComment
      """;
  static final String OPENSIGNALS_HEADER =
      """
      # OpenSignals Text File Format. Version 1
      # {"B": {"position": 1, "sampling rate": 250, "sensor": ["RAW"], "label": ["SCG"], \
      "column": ["CH1"]}, "A": {"position": 0, "sampling rate": 250, "date": "2024-3-5", \
      "time": "7:15:0.0", "sensor": ["ECGBITREV"], "label": ["A2"], "column": ["nSeq", "A2"]}}
      # EndOfHeader
      """;

  private LabExports() {}

  /** Rows with tabs, each after what {@code lead} makes of its time. */
  static List<String> rows(DoubleFunction<String> lead) {
    return new ArrayList<>(
        Tables.rows(lead).stream()
            .map(row -> row.replaceFirst(",", "").replace(',', '\t') + "\n")
            .toList());
  }

  static String text(DoubleFunction<String> lead) {
    return String.join("", rows(lead));
  }

  static String timed() {
    return text(timeS -> format("%.3f\t", timeS));
  }

  /** By a name that says what is special. */
  static Map<String, String> all() {
    String bare = text(timeS -> "");
    List<String> unstamped = rows(timeS -> "\t");
    var all = new LinkedHashMap<String, String>();
    all.put("LabChart", LABCHART_HEADER + timed());
    all.put("LabChart without time", LABCHART_HEADER + bare);
    all.put("LabChart in ms", LABCHART_HEADER.replace("0.004 s", "4 ms") + bare);
    all.put(
        "LabChart with dates", LABCHART_HEADER + text(t -> format("07:15:%06.3f\t3/5/24\t", t)));
    all.put("LabChart with comments", LABCHART_HEADER + bare.replace("\n", "\t#* Beat\n"));
    all.put(
        "AcqKnowledge in rounded minutes",
        ACQ_HEADER + "min\tCH1\tCH2\t\n\t1000\t1000\t\n" + text(t -> format("%.3f\t", t / 60)));
    all.put(
        "AcqKnowledge in ms",
        ACQ_HEADER
            + "milliSec\tCH1\tCH40\n\t1000 samples\t1000 samples\n"
            + text(t -> format("%.0f\t", 1000 * t)));
    all.put("AcqKnowledge without time", ACQ_HEADER + "CH1\tCH2\t\n1000\t1000\t\n" + bare);
    all.put("AcqKnowledge without counts", ACQ_HEADER + timed());
    all.put("LabVIEW", LABVIEW_HEADER + LABVIEW_SEGMENT + timed());
    all.put(
        "LabVIEW in segments",
        LABVIEW_HEADER
            + LABVIEW_SEGMENT
            + String.join("", unstamped.subList(0, 500))
            + LABVIEW_SEGMENT.replace("15:00", "15:02")
            + String.join("", unstamped.subList(500, 1000)));
    all.put(
        "LabVIEW with a step of 1",
        LABVIEW_HEADER + LABVIEW_SEGMENT.replace("0.004", "1.000") + timed());
    all.put(
        "BioSPPy",
        "# Simple Text Format\n# Sampling Rate (Hz):= 250.00\n# Date:= 2024-03-05T07:15:00\n# Labels:= ECG\tSCG\n"
            + bare);
    return all;
  }

  static String openSignals() {
    return OPENSIGNALS_HEADER + text(timeS -> Math.round(timeS * Tables.RATE_HZ) % 16 + "\t");
  }

  /** A workbook whose sheets hold some rows of XML each. Style 1 shows a date and a time. */
  static byte[] workbook(Map<String, String> sheets) throws IOException {
    String office = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    String kind = "application/vnd.openxmlformats-officedocument.spreadsheetml";
    var parts = new LinkedHashMap<String, String>();
    var index = new StringBuilder();
    var links = new StringBuilder();
    sheets.forEach(
        (name, rows) -> {
          int n = parts.size() + 1;
          parts.put(
              "xl/worksheets/sheet" + n + ".xml",
              "<worksheet><sheetData>" + rows + "</sheetData></worksheet>");
          index.append(format("<sheet name='%s' sheetId='%d' r:id='r%d'/>", name, n, n));
          links.append(
              format(
                  "<Relationship Id='r%d' Type='%s/worksheet' Target='worksheets/sheet%d.xml'/>",
                  n, office, n));
        });
    parts.put(
        "xl/workbook.xml",
        format("<workbook xmlns:r='%s'><sheets>%s</sheets></workbook>", office, index));
    parts.put("xl/_rels/workbook.xml.rels", "<Relationships>" + links + "</Relationships>");
    parts.put(
        "xl/styles.xml",
        "<styleSheet><cellXfs><xf numFmtId='0'/><xf numFmtId='22'/></cellXfs></styleSheet>");
    parts.put(
        "[Content_Types].xml",
        format(
            "<Types><Override PartName='/xl/workbook.xml' ContentType='%s.sheet.main+xml'/><Override PartName='/xl/styles.xml' ContentType='%s.styles+xml'/></Types>",
            kind, kind));
    var bytes = new ByteArrayOutputStream();
    try (var zip = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, String> part : parts.entrySet()) {
        var entry = new ZipEntry(part.getKey());
        entry.setTime(0);
        zip.putNextEntry(entry);
        zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
      }
    }
    return bytes.toByteArray();
  }

  /** The XML of a text with commas. A number after @ is a day count that shows as a date. */
  static String sheet(String text) {
    var xml = new StringBuilder();
    int line = 0;
    for (String row : text.lines().toList()) {
      line++;
      if (row.isEmpty()) continue;
      xml.append("<row r='").append(line).append("'>");
      char column = 'A';
      for (String cell : row.split(",", -1)) {
        String content =
            cell.startsWith("@")
                ? "s='1'><v>%s</v>"
                : cell.startsWith("#")
                    ? "t='e'><v>%s</v>"
                    : cell.matches("[-\\d.]+") ? "><v>%s</v>" : "t='inlineStr'><is><t>%s</t></is>";
        xml.append(
            format("<c r='%s%d' " + content + "</c>", column++, line, cell.replace("@", "")));
      }
      xml.append("</row>");
    }
    return xml.toString();
  }
}

#!/usr/bin/env python3
"""Usage: workbook.py FILE.xlsx [--styles XML] [--workbook XML] NAME[:STATE] ROWS ...

Writes a workbook whose parts have unusual names, so that only their relationships find them.
ROWS has a line for each row and a comma between cells. A cell or line that starts with < is XML.
What follows an empty line comes after the rows."""
import argparse
import zipfile


def cell(text, strings):
    if text.startswith("<"):
        return text
    strings.append(f"<si><t>{text}</t></si>")
    return f'<c t="s"><v>{len(strings) - 1}</v></c>'


def relations(targets):
    links = "".join(f'<Relationship Id="r{i}" Type="x/{kind}" Target="{target}"/>'
                    for i, (kind, target) in enumerate(targets))
    return f"<Relationships>{links}</Relationships>"


def main():
    parser = argparse.ArgumentParser()
    parser.add_argument("--styles", default="")
    parser.add_argument("--workbook", default="")
    parser.add_argument("file")
    parser.add_argument("sheets", nargs="+")
    options = parser.parse_intermixed_args()
    strings, listed, targets = [], "", []
    with zipfile.ZipFile(options.file, "w", zipfile.ZIP_DEFLATED) as book:
        for i, (title, text) in enumerate(zip(options.sheets[::2], options.sheets[1::2])):
            name, _, state = title.partition(":")
            lines, _, after = text.partition("\n\n")
            rows = "".join(f"<row>{''.join(cell(each, strings) for each in line.split(','))}</row>"
                           for line in lines.splitlines())
            book.writestr(f"Tabs/t{i}.xml", f"<worksheet><sheetData>{rows}</sheetData>{after}</worksheet>")
            listed += f'<sheet name="{name}" state="{state or "visible"}" q:id="r{i}"/>'
            targets.append(("worksheet", f"../tabs/./t{i}.xml"))
        book.writestr("main/texts.xml", f"<sst>{''.join(strings)}</sst>")
        book.writestr("looks.xml", f"<styleSheet>{options.styles}</styleSheet>")
        book.writestr("main/book.xml", f"<workbook><sheets>{listed}</sheets>{options.workbook}</workbook>")
        book.writestr("main/_rels/book.xml.rels",
                      relations([*targets, ("sharedStrings", "texts.xml"), ("styles", "/looks.xml")]))
        book.writestr("_rels/.rels", relations([("officeDocument", "main/book.xml")]))


main()

"""Finding a sheet among the parts of an xlsx file."""

import zipfile

from mazeprint.readers.files.markup import parsed_xml, plain_attributes


def xlsx_sheet(archive: zipfile.ZipFile, name: str) -> bytes:
    """Its XML, for what the workbook reader does not tell."""
    sheets = parsed_xml(archive.read("xl/workbook.xml")).iterfind(".//{*}sheet")
    sheet = {each.get("name"): each for each in sheets}[name]
    links = parsed_xml(archive.read("xl/_rels/workbook.xml.rels"))
    path = {link.get("Id"): link.get("Target", "") for link in links}[plain_attributes(sheet)["id"]]
    return archive.read(path[1:] if path.startswith("/") else f"xl/{path}")

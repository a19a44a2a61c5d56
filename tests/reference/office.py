"""Has LibreOffice open files and write them again.

office.py resave FILE...        each in its own format, in place
office.py accept|reject FILE    the same for a Word document, with all its tracked changes accepted or rejected
office.py text FILE             prints the text of a document
Several jobs may follow each other, as LibreOffice takes long to start.
"""

import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from typing import Any

import uno
from com.sun.star.beans import PropertyValue
from com.sun.star.connection import NoConnectException

FILTERS = {".docx": "MS Word 2007 XML", ".xlsx": "Calc MS Excel 2007 XML"}
COMMANDS = {"accept": ".uno:AcceptAllTrackedChanges", "reject": ".uno:RejectAllTrackedChanges"}


def connect(address: str) -> Any:
    local = uno.getComponentContext()
    resolver = local.ServiceManager.createInstanceWithContext("com.sun.star.bridge.UnoUrlResolver", local)
    for _ in range(1200):
        try:
            return resolver.resolve(f"uno:{address}StarOffice.ComponentContext").ServiceManager
        except NoConnectException:
            time.sleep(0.1)
    sys.exit("LibreOffice did not start")


def work(services: Any, desktop: Any, job: str, path: Path) -> None:
    document = desktop.loadComponentFromURL(path.as_uri(), "_blank", 0, (PropertyValue("Hidden", 0, True, 0),))
    if document is None:
        sys.exit(f"LibreOffice cannot open {path}")
    if job in COMMANDS:
        dispatcher = services.createInstance("com.sun.star.frame.DispatchHelper")
        dispatcher.executeDispatch(document.getCurrentController().getFrame(), COMMANDS[job], "", 0, ())
    copy = path.with_name("copy" + path.suffix)
    if job == "text":
        options = (PropertyValue("FilterName", 0, "Text (encoded)", 0), PropertyValue("FilterOptions", 0, "UTF8", 0))
        document.storeToURL(copy.as_uri(), options)
        print(copy.read_text(encoding="utf-8-sig"), end="\f")
    else:
        document.storeToURL(copy.as_uri(), (PropertyValue("FilterName", 0, FILTERS[path.suffix], 0),))
    document.close(True)
    if job != "text":
        copy.replace(path)


def main() -> None:
    address = f"pipe,name=st26-{os.getpid()};urp;"
    with tempfile.TemporaryDirectory() as profile:
        command = ["soffice", "--headless", "--norestore", f"-env:UserInstallation={Path(profile).as_uri()}"]
        with subprocess.Popen([*command, f"--accept={address}"], stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL):
            services = connect(address)
            desktop = services.createInstance("com.sun.star.frame.Desktop")
            try:
                job = ""
                for word in sys.argv[1:]:
                    if word in ("resave", "text", *COMMANDS):
                        job = word
                    else:
                        work(services, desktop, job, Path(word).resolve())
            finally:
                desktop.terminate()


main()

/** Spreadsheet workbooks, turned into text a sheet at a time. */
@NullMarked
package org.freshet.importer.workbook;

import org.jspecify.annotations.NullMarked;

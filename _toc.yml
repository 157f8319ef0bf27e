format: jb-book
root: book/index
parts:
  - caption: The course
    chapters:
      - file: book/primer
      - file: book/1-statistics
      - file: book/2-nature
      - file: book/3-components
      - file: book/4-generators
      - file: book/5-typologies
      - file: book/6-static-systems
  - caption: Put it to work
    chapters:
      - file: book/study
      - file: book/working
      - file: book/own-site
      - file: book/fields
      - file: book/stations
      - file: book/hour-by-hour
      - file: book/validation
  - caption: Appendices
    chapters:
      - file: book/guide
      - file: book/lecturers
      - file: book/symbols
      - file: book/formulas
      - file: book/library
      - file: book/departures
      - file: book/bibliography

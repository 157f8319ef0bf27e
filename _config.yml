title: Solar Radiation for Photovoltaics
author: the book's authors, after the course of Oscar Perpiñán Lamigueiro
copyright: "2026"
logo: app/static/mark.svg
only_build_toc_files: true
exclude_patterns: [.*, _build, build, book-es, docs, marked*, publish, sheets, solarlib, tests, tools, workbook, "**.ipynb_checkpoints"]

# publish.site runs the notebooks itself, once for the site, the slides and the PDF.
execute:
  execute_notebooks: "off"

parse:
  myst_enable_extensions: [dollarmath]

html:
  favicon: app/static/mark.svg

launch_buttons:
  binderhub_url: ""

sphinx:
  local_extensions: {publish.site.extension: .}
  recursive_update: true
  config:
    language: en
    html_context: {default_mode: auto}
    myst_heading_anchors: 3
    # Without this the pages fetch the widgets' scripts from the network.
    nb_ipywidgets_js: {}
    mathjax_path: mathjax/tex-chtml.js
    mathjax3_config:
      options: {enableMenu: false}
    html_theme_options:
      logo: {text: "Solar Radiation for\u00a0Photovoltaics", alt_text: ""}
      article_header_end: [language-switch.html, article-header-buttons.html]
      footer_content_items: [author.html, copyright.html, licences-link.html]
      navbar_persistent: []
      navigation_with_keys: false

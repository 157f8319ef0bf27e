"""A notebook that has been run, as blocks of HTML that the site and the handouts share."""

<result><hits><hit><info><authors><author pid="1">Ana</author><author pid="2">Bo</author></authors><title>T</title><year>2020</year><key>k</key></info></hit></hits></result>

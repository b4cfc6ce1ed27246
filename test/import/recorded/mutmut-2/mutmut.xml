<?xml version="1.0" ?>
<testsuites disabled="0" errors="0" failures="2" tests="7" time="0.0">
	<testsuite disabled="0" errors="0" failures="2" name="mutmut" skipped="0" tests="7" time="0">
		<testcase name="Mutant #1" file="shop/fee.py" line="2">
			<failure type="failure" message="bad_survived">--- shop/fee.py
+++ shop/fee.py
@@ -1,5 +1,5 @@
 def shipping_fee(total: int, limit: int) -&gt; int:
-    if total &gt;= limit:
+    if total &gt; limit:
         return 0
     return 5
 
</failure>
			<system-out>    if total &gt;= limit:</system-out>
		</testcase>
		<testcase name="Mutant #2" file="shop/fee.py" line="3">
			<system-out>        return 0</system-out>
		</testcase>
		<testcase name="Mutant #3" file="shop/fee.py" line="4">
			<system-out>    return 5</system-out>
		</testcase>
		<testcase name="Mutant #4" file="shop/fee.py" line="8">
			<failure type="failure" message="bad_survived">--- shop/fee.py
+++ shop/fee.py
@@ -5,7 +5,7 @@
 
 
 def refund(paid: int, used: int) -&gt; int:
-    return paid - used
+    return paid + used
 
 
 class Cart:
</failure>
			<system-out>    return paid - used</system-out>
		</testcase>
		<testcase name="Mutant #5" file="shop/fee.py" line="13">
			<system-out>        self.prices = prices</system-out>
		</testcase>
		<testcase name="Mutant #6" file="shop/fee.py" line="16">
			<system-out>        return sum(self.prices) * 2</system-out>
		</testcase>
		<testcase name="Mutant #7" file="shop/fee.py" line="16">
			<system-out>        return sum(self.prices) * 2</system-out>
		</testcase>
	</testsuite>
</testsuites>


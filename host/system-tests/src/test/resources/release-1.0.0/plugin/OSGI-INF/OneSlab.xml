<scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.3.0" name="com.example.old.OneSlab">
  <service><provide interface="org.slabwave.api.region.SourceRegion"/></service>
  <implementation class="com.example.old.OneSlab"/>
</scr:component>

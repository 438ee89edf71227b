<scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.3.0" name="com.example.old.Peat">
  <service><provide interface="org.slabwave.api.medium.MediumModel"/></service>
  <implementation class="com.example.old.Peat"/>
</scr:component>
